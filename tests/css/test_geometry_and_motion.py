PAUSE = "const seen = [], pause = () => new Promise((done) => setTimeout(done, 150));"


def test_sizes_come_from_css(js):
    html = """<div style="position: relative; width: 200px; height: 100px; padding: 5px; border: 2px solid">
      <p id=p style="position: absolute; margin: 0; left: 10px; bottom: 20px; width: 50%; height: 10px">"""
    body = """
      const shown = [p.offsetLeft, p.offsetTop, p.offsetWidth, p.offsetParent.clientWidth];
      shown.push(p.getBoundingClientRect().x);
      p.hidden = true;
      return [...shown, p.offsetWidth, p.getClientRects().length];"""
    assert js(body, html) == [10, 80, 105, 210, 20, 0, 0]


def test_scrolling_keeps_the_position_and_fires_one_event(js):
    body = """
      onscroll = (event) => seen.push(event.target.nodeName);
      scrollTo(0, 30);
      scrollBy({ top: -20 });
      await pause();
      return [scrollY, document.documentElement.scrollTop, seen];"""
    assert js(PAUSE + body, "<p style='height: 5000px'>") == [10, 10, ["#document"]]


def test_observers_report_at_first_and_on_change(js):
    body = """
      const sizes = [];
      new IntersectionObserver(([entry]) => seen.push(entry.isIntersecting)).observe(p);
      new ResizeObserver(([entry]) => sizes.push(entry.contentRect.width)).observe(p);
      await pause();
      p.hidden = true;
      await pause();
      return [seen, sizes];"""
    assert js(PAUSE + body, "<p id=p style='width: 9px; height: 9px'>") == [[True, False], [9, 0]]


def test_a_scripted_animation_finishes_fills_and_cancels(js):
    body = """
      const animation = p.animate({ opacity: [1, 0] }, { duration: 20, fill: "forwards" });
      await animation.finished;
      const held = getComputedStyle(p).opacity;
      animation.play();
      const { finished } = animation;
      animation.cancel();
      return [held, getComputedStyle(p).opacity, await finished.catch((error) => error.name)];"""
    assert js(body, "<p id=p>") == ["0", "1", "AbortError"]


def test_a_listener_added_after_the_change_hears_the_end(js):
    html = """<style>p { transition: all 20ms } .out { opacity: 0 } .pop { animation: pop 10ms 2 }
      @keyframes pop { to { top: 0 } }</style><p id=p>"""
    body = """
      p.offsetWidth;
      p.className = "out";
      const ended = await new Promise((done) => p.addEventListener("transitionend", done));
      p.classList.add("pop");
      const popped = await new Promise((done) => document.addEventListener("animationend", done));
      return [ended.propertyName, popped.animationName, popped.elapsedTime];"""
    assert js(body, html) == ["opacity", "pop", 0.02]
