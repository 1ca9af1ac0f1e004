"""Selects and their options."""

import random

STATE = "const s = $('select'), state = () => [...s.options].map((option) => +option.selected).join('');"


def test_a_drop_down_keeps_one_option_selected(js):
    body = f"""{STATE} const seen = [state()];
      s.prepend(new Option('z')); seen.push(state());
      s.remove(s.selectedIndex); seen.push(state());
      s.value = 'missing'; seen.push(state(), s.value, s.selectedIndex);
      s.add(new Option('y', 'v', false, true), 1); seen.push(state(), s.value);
      s[1].selected = false;
      return [...seen, state()]"""
    html = "<select><option disabled>a<optgroup><option>b<option>c</optgroup></select>"
    assert js(body, html) == ["010", "0010", "100", "000", "", -1, "0100", "v", "1000"]


def test_options_can_be_set_by_index_and_length(js):
    body = """const s = $('select');
      s.options[2] = new Option(' a  b '); s.options[0] = null;
      const seen = [s.length, s[1].value, s[1].index];
      s.options.length = 0;
      return [...seen, s.innerHTML, new (class extends Option { get x() { return true; } })().x]"""
    assert js(body, "<select><option>x</select>") == [2, "a b", 1, "", True]


def test_options_inside_other_elements_count(js):
    body = """const s = $('select');
      $('div').append(new Option('b', 'b', true, true));
      const seen = [s.length, s.value];
      s.value = 'a';
      return [...seen, $('selectedcontent').textContent]"""
    html = (
        "<select><button><selectedcontent></selectedcontent></button><div><option>a</option></div></select>"
    )
    assert js(body, html) == [2, "b", "a"]


def test_the_list_of_options_survives_any_series_of_changes(js):
    choose = random.Random(1).choice
    changes = [
        "s.append(new Option(n++))",
        "s.prepend(new Option(n++))",
        "s.add(new Option(n++), s.length >> 1)",
        "s.remove(s.length >> 1)",
        "s.remove(s.length - 1)",
        "group.append(new Option(n++), new Option(n++))",
        "group.replaceChildren(new Option(n++))",
        "s.append(group)",
        "s.prepend(group)",
        "if (s[0]?.parentNode === s) s[0] = new Option(n++)",
    ]
    series = "; check();".join(choose(changes) for _ in range(200))
    body = f"""const s = $('select'), group = $('optgroup');
      let n = 0, faults = 0;
      const check = () => {{
        const found = [...s.querySelectorAll('option')];
        if (found.length !== s.length || found.some((o, i) => s[i] !== o || o.index !== i)) faults++;
        if (found.filter((o) => o.selected).length !== Math.min(1, found.length)) faults++;
      }};
      {series}; return faults"""
    assert js(body, "<select><optgroup></optgroup></select>") == 0
