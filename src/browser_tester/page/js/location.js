// [LegacyUnforgeable]: the members of `location` are its own, so that it can be spread but not patched.
(function () {
  return (location) => {
    const prototype = Object.getPrototypeOf(location);
    for (const name of Object.keys(prototype)) {
      const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
      if (descriptor.writable) descriptor.writable = false;
      descriptor.configurable = false;
      Object.defineProperty(location, name, descriptor);
    }
  };
})
