// Puts CSS transitions and animations on the fake clock. Returns a function that takes over the new ones, and
// resolves to whether it has waited for the events of any.
(function (clock, work) {
  const known = new WeakSet();
  const { getAnimations } = Document.prototype;
  let hasEvents = false, lastId = 0;

  return async function adopt() {
    for (const animation of getAnimations.call(document)) {
      const { endTime } = animation.effect.getComputedTiming();
      if (known.has(animation) || !Number.isFinite(endTime) || animation.playState !== "running") continue;
      known.add(animation);
      // It waits just short of its end, so that the mouse finds each element where it will come to rest.
      animation.pause();
      animation.currentTime = Math.max(endTime - 0.01, 0);
      const end = () => {
        if (animation.playState === "paused") animation.finish();
        hasEvents = true;
      };
      clock.schedule("animation", end, Math.round(endTime), --lastId);
    }
    if (!hasEvents) return false;
    hasEvents = false;
    await work.nextFrame();
    return true;
  };
})
