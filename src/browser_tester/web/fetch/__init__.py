"""What scripts make requests with: https://fetch.spec.whatwg.org/ and https://xhr.spec.whatwg.org/"""
