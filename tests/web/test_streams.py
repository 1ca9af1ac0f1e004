import pytest


def test_a_source_is_pulled_only_up_to_its_high_water_mark(js):
    assert js("""
        const log = [], idle = () => new Promise((done) => setTimeout(done));
        let count = 0;
        const stream = new ReadableStream(
          { pull(controller) { controller.enqueue(++count); }, cancel(reason) { log.push(reason); } },
          new CountQueuingStrategy({ highWaterMark: 2 }),
        );
        await idle();
        log.push(count);
        for await (const chunk of stream) if (log.push(`got ${chunk}`) === 3) break;
        return [log, stream.locked, await stream.getReader().read()];
    """) == [[2, "got 1", "got 2", None], False, {"done": True}]


def test_text_streams_join_characters_that_chunks_split(js):
    assert js("""
        const of = (...chunks) => new ReadableStream({ start(c) { chunks.forEach((x) =>
          c.enqueue(x)); c.close(); } });
        const shout = new TransformStream({
          transform(chunk, c) { c.enqueue(chunk.toUpperCase()); },
          flush(c) { c.enqueue("!"); },
        });
        const seen = [], [left, right] = of("a\\ud83d",
          "\\ude00").pipeThrough(new TextEncoderStream()).tee();
        await of(new Uint8Array([97, 0xc3]), new Uint8Array([0xa9])).pipeThrough(new TextDecoderStream())
          .pipeThrough(shout).pipeTo(new WritableStream({ write(x) { seen.push(x); },
            close() { seen.push(0); } }));
        return [seen, await new Response(left).text(), await new Response(right).text()];
    """) == [["A", "É", "!", 0], "a😀", "a😀"]


def test_errors_travel_along_a_pipe_in_both_directions(js):
    assert js("""
        const log = [], note = (label) => (reason) => { log.push(`${label} ${reason}`); };
        await new ReadableStream({ pull(c) { c.error("broken"); } })
          .pipeTo(new WritableStream({ abort: note("abort") })).catch(note("pipe"));
        await new ReadableStream({ pull(c) { c.enqueue(1); }, cancel: note("cancel") })
          .pipeTo(new WritableStream({ write() { throw "full"; } })).catch(note("pipe"));
        const stream = new ReadableStream(), reader = stream.getReader(), waiting = reader.read();
        log.push(thrown(() => stream.getReader()));
        reader.releaseLock();
        return [...log, await waiting.catch((error) => error.name)];
    """) == ["abort broken", "pipe broken", "cancel full", "pipe full", "TypeError", "TypeError"]


@pytest.mark.parametrize(
    ("format", "start", "fault"),
    [
        ("gzip", 31, "incorrect header check"),
        ("deflate", 120, "incorrect header check"),
        ("deflate-raw", 237, "invalid block type"),
    ],
)
def test_compressed_data_comes_back_and_damage_is_named(js, format, start, fault):
    assert js(f"""
        const through = async (parts, Stream) => {{
          const chunks = [], stream = new Blob(parts).stream().pipeThrough(new Stream("{format}"));
          for await (const chunk of stream) chunks.push(chunk);
          return new Blob(chunks);
        }};
        const unpack = (...parts) =>
          through(parts, DecompressionStream).then((b) => b.text(), (e) => e.message);
        const text = "héllo ".repeat(30000), packed = await through([text], CompressionStream);
        return [(await packed.bytes())[0], packed.size < 1000, await unpack(packed) === text,
          await unpack(packed.slice(0, -3)), await unpack(packed, "x"),
          await unpack(new Uint8Array([255, 255]))];
    """) == [
        start,
        True,
        True,
        "Compressed input was truncated.",
        "Junk found after end of compressed data.",
        f"The compressed data was not valid: {fault}.",
    ]
