import pytest

from browser_tester import AssertionFailed, Harness, InvalidArgument


def test_a_failed_visibility_assertion_says_what_hides_the_element():
    page = Harness.from_html("<div id=menu hidden><p></div><b></b>")
    with pytest.raises(AssertionFailed, match="#menu has display: none"):
        page.assert_visible("p")
    with pytest.raises(AssertionFailed, match="assert_hidden"):
        page.assert_hidden("b")


def test_a_given_size_is_measured_observed_and_limits_scrolling():
    page = Harness.from_html("""<div id=list></div><script>var seen = [];
      new ResizeObserver(([entry]) => seen.push(entry.contentRect.height)).observe(list);
      list.onscroll = () => seen.push(list.scrollTop)</script>""")
    page.set_size("#list", 100, 50, scroll_height=400)
    page.scroll_to("#list", 9999)
    assert page.evaluate("[seen, list.offsetWidth, list.scrollHeight]") == [[0, 50, 350], 100, 400]
    with pytest.raises(InvalidArgument, match="height must be"):
        page.set_size("#list", 1, -1)


def test_a_placed_element_intersects_when_scrolled_to():
    page = Harness.from_html("""<p id=p></p><script>var seen = [];
      new IntersectionObserver(([entry]) => seen.push(entry.isIntersecting)).observe(p)</script>""")
    page.set_size("p", 10, 10, y=2000)
    page.scroll_into_view("p")
    page.set_intersecting("p", False)
    assert page.evaluate("[seen, scrollY]") == [[True, False, True, False], 2000]


def test_an_endless_list_grows_once_for_each_step():
    page = Harness.from_html("""<body><script>
      const observer = new IntersectionObserver(([entry]) => entry.isIntersecting && grow());
      const grow = () => observer.observe(document.body.appendChild(document.createElement("p")));
      grow()</script>""")
    assert len(page.query_all("p")) == 2
    page.scroll_into_view("p:last-child")
    assert len(page.query_all("p")) == 3
