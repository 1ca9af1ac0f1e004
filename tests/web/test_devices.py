"""Sound, speech, permissions and keys."""

from browser_tester import Harness


def effects_of(script):
    page = Harness()
    lines = page.environment.effects.recording = []
    page.load_html(f"<script>{script}</script>")
    return page, lines


def test_an_audio_graph_can_be_built_and_played(js):
    assert js("""
        const audio = new AudioContext({ sampleRate: 8000 }), gain = new GainNode(audio, { gain: 0.5 });
        const tone = audio.createOscillator(), buffer = audio.createBuffer(1, 4000, 8000);
        const levels = new Uint8Array(2);
        audio.createAnalyser().getByteTimeDomainData(levels);
        const early = thrown(() => tone.stop());
        tone.start();
        return [tone.connect(gain).connect(audio.destination) === audio.destination, tone.type,
        tone.frequency.value,
                gain.gain.value, audio.createBiquadFilter().Q.value, buffer.duration,
                buffer.getChannelData(0).length,
                [...levels], early, thrown(() => tone.start()), thrown(() =>
                  gain.gain.exponentialRampToValueAtTime(0, 1)),
                await audio.close().then(() => audio.state)];
    """) == [
        True, "sine", 440, 0.5, 1, 0.5, 4000, [128, 128], "InvalidStateError", "InvalidStateError",
        "RangeError", "closed",
    ]  # fmt: skip


def test_a_sound_is_an_effect_and_ends_on_the_clock():
    page, lines = effects_of("""
        const audio = new AudioContext(), tone = audio.createOscillator();
        tone.frequency.setValueAtTime(200, 0).linearRampToValueAtTime(400, 1);
        tone.onended = () => { document.title = tone.frequency.value; };
        tone.start(0.25);
        tone.stop(0.5);""")
    page.advance_time(499)
    assert (lines, page.evaluate("document.title")) == (['play_sound wave="sine" hz=250.0 in_ms=250'], "")
    page.advance_time(1)
    assert page.evaluate("document.title") == "300"


def test_requests_for_devices_are_refused_as_in_a_headless_browser(verified):
    html = """<p id=out></p><script>
      const show = (name) => (value) => out.setAttribute(name, value);
      navigator.geolocation.getCurrentPosition(show("place"), (error) => show("place")(error.code));
      navigator.mediaDevices.getUserMedia({ video: true }).catch((error) => show("camera")(error.name));
      Notification.requestPermission().then(show("notify"));
      document.fonts.ready.then((fonts) => show("fonts")(fonts.status));
      speechSynthesis.onvoiceschanged = () => show("voices")(speechSynthesis.getVoices().length);
      const listener = new webkitSpeechRecognition();
      listener.onerror = (event) => show("hear")(event.error);
      listener.start();
    </script>"""
    assert verified(html) == "verified"


def test_speech_and_requests_are_effects():
    _, lines = effects_of("""
        speechSynthesis.speak(Object.assign(new SpeechSynthesisUtterance("Hi"), { lang: "en" }));
        navigator.geolocation.getCurrentPosition(() => {});
        new Notification("Done", { body: "Tea" });""")
    assert lines == [
        'speak "Hi" lang="en"',
        'request_permission "geolocation"',
        'notification "Done" body="Tea"',
    ]


def test_keys_sign_and_derive(js):
    assert js("""
        const { subtle } = crypto, bytes = (text) => new TextEncoder().encode(text);
        const hex = (buffer) => new Uint8Array(buffer).toHex().slice(0, 16);
        const key = (algorithm, ...usages) => subtle.importKey("raw", bytes("key"), algorithm, false, usages);
        const mac = await key({ name: "HMAC", hash: "SHA-256" }, "sign", "verify");
        const data = bytes("The quick brown fox jumps over the lazy dog"),
        signature = await subtle.sign("HMAC", mac, data);
        const derive = async (name) => hex(await subtle.deriveBits(
          { name, hash: "SHA-1", salt: bytes("salt"), info: bytes(""), iterations: 2 }, await key(name,
          "deriveBits"), 256));
        return [hex(signature), await subtle.verify("HMAC", mac, signature, data), mac.algorithm.hash.name,
                await subtle.exportKey("raw", mac).catch((error) => error.name),
                await derive("PBKDF2"), await derive("HKDF")];
    """) == [
        "f7bc83f430538424",
        True,
        "SHA-256",
        "InvalidAccessError",
        "769146c89e6f40cb",
        "6c3fcbb59e40086f",
    ]


def test_the_machine_has_room_to_store_and_no_gamepad_or_stream(js):
    assert js("""const { storage } = navigator, { quota, usage } = await storage.estimate();
        return [navigator.getGamepads().some(Boolean), document.createElement("video").srcObject,
          quota > usage, visualViewport.width, visualViewport.scale]
    """) == [False, None, True, 1280, 1]


def test_lasting_storage_is_refused():
    page, lines = effects_of("")
    assert page.evaluate("navigator.storage.persist()") is False
    assert ["persistent-storage" in str(line) for line in lines] == [True]


def test_a_script_can_send_touches(js):
    assert js("""const touch = new Touch({ identifier: 7, target: document.body, clientX: 3.5 });
        const event = new TouchEvent("touchstart", { touches: [touch], shiftKey: true });
        return [[...event.touches].map((one) => [one === touch, one.identifier, one.clientX, one.pageX]),
          event.touches.item(1), event.changedTouches.length, event.shiftKey, thrown(() => new Touch({})),
          new MouseEvent("click") instanceof TouchEvent]
    """) == [[[True, 7, 3.5, 0]], None, 0, True, "TypeError", False]
