def test_a_port_holds_messages_until_it_starts(js):
    assert js("""
        const { port1, port2 } = new MessageChannel(), log = [], sent = { n: 1 };
        port2.addEventListener("message", (event) => log.push(event.data.n));
        port1.postMessage(sent);
        sent.n = 2;
        port1.postMessage(sent);
        await new Promise((done) => setTimeout(done, 20));
        log.push("start");
        await new Promise((done) => { port2.onmessage = (event) => event.data.n === 2 && done(); });
        return [log, thrown(() => port1.postMessage(() => 1))];
    """) == [["start", 1, 2], "DataCloneError"]


def test_post_message_checks_the_origin_and_transfers_ports(js):
    assert js("""
        const { port1, port2 } = new MessageChannel();
        postMessage("lost", "https://other.test");
        postMessage("hello", "*", [port2]);
        const event = await new Promise((done) => { onmessage = done; });
        event.ports[0].postMessage("reply");
        const reply = await new Promise((done) => { port1.onmessage = done; });
        return [event.data, event.origin, event.source === window, reply.data,
          thrown(() => postMessage(1, "bad")),
          new MessageEvent("x", { data: 3, ports: [port1] }).ports.length];
    """) == ["hello", "https://app.local", True, "reply", "SyntaxError", 1]


def test_a_broadcast_reaches_the_other_channels_of_its_name(js):
    assert js("""
        const [a, b, c] = ["x", "y", "x"].map((name) => new BroadcastChannel(name)), log = [];
        a.onmessage = b.onmessage = () => log.push("wrong");
        a.postMessage([1]);
        log.push((await new Promise((done) => { c.onmessage = done; })).data);
        a.close();
        return [log, thrown(() => a.postMessage(1))];
    """) == [[[1]], "InvalidStateError"]


def test_an_idle_callback_gets_a_deadline_that_ends(js):
    assert js("""
        let ran = false;
        cancelIdleCallback(requestIdleCallback(() => { ran = true; }));
        const deadline = await new Promise((done) => requestIdleCallback(done));
        while (deadline.timeRemaining() > 0);
        return [ran, deadline.didTimeout];
    """) == [False, False]
