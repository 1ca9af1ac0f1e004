LOGGED = """var log = [];
class Logged extends HTMLElement {
  static observedAttributes = ["a"];
  constructor() { super(); log.push(`new ${this.attributes.length}`); }
  connectedCallback() { log.push(`in ${this.childNodes.length}`); }
  disconnectedCallback() { log.push("out"); }
  adoptedCallback() { log.push("adopted"); }
  attributeChangedCallback(name, old, value) { log.push(`${name}: ${old} ${value}`); }
}
customElements.define("x-y", Logged);
"""


def test_an_element_in_the_page_is_upgraded_and_hears_of_changes_at_once(js):
    assert js(
        LOGGED
        + """const element = $("x-y");
        element.setAttribute("a", "2"); element.id = "unobserved"; log.push("set");
        document.implementation.createHTMLDocument().body.append(element);
        element.removeAttribute("a");
        return log;""",
        "<x-y a=1>text</x-y>",
    ) == ["new 1", "a: null 1", "in 1", "a: 1 2", "set", "out", "adopted", "in 1", "a: 2 null"]


def test_the_parser_constructs_a_known_element_before_its_attributes_and_children(js):
    page = f"<script>{LOGGED}</script><x-y a=1>text</x-y><template><x-y></x-y></template>"
    assert js("return log", page) == ["new 0", "a: null 1", "in 0"]


def test_markup_and_clones_are_upgraded_but_templates_are_not(js):
    assert js(
        LOGGED
        + """const box = document.createElement("div"), is = (node) => node instanceof Logged;
        box.innerHTML = "<x-y></x-y><template><x-y></x-y></template>";
        const inert = box.lastChild.content.firstChild, copy = inert.cloneNode(), before = is(copy);
        document.body.append(copy);
        return [is(box.firstChild), is(box.cloneNode(true).firstChild), is(inert),
          is(document.importNode(inert)),
          before, is(copy), inert.matches(":defined"), copy.matches(":defined"), new Logged().localName];"""
    ) == [True, True, False, True, False, True, False, True, "x-y"]


def test_a_built_in_element_can_be_customized(js):
    assert js(
        """class Note extends HTMLParagraphElement {}
        customElements.define("my-note", Note, { extends: "p" });
        const made = document.createElement("p", { is: "my-note" });
        return [$("p") instanceof Note, made.cloneNode() instanceof Note, made.outerHTML,
          new Note().tagName];""",
        "<p is=my-note>",
    ) == [True, True, '<p is="my-note"></p>', "P"]


def test_bad_definitions_are_refused_and_a_bad_constructor_leaves_an_unknown_element(js):
    assert js(
        """const define = (...list) => thrown(() => customElements.define(...list));
        addEventListener("error", (event) => event.preventDefault());
        const defined = customElements.whenDefined("a-b");
        return [define("a-b", Eager), define("a-b", class {}), define("c-d", Eager), define("ab", class {}),
          define("e-f", () => {}), thrown(() => new HTMLElement()), await defined === Eager,
          document.createElement("a-b").constructor.name];""",
        "<script>class Eager extends HTMLElement { constructor() { super(); this.id = 1; } }</script>",
    ) == [
        None,
        *["NotSupportedError"] * 2,
        "SyntaxError",
        *["TypeError"] * 2,
        True,
        "HTMLUnknownElement",
    ]


def test_a_form_associated_element_is_submitted_validated_and_told_of_its_form(js):
    assert js(
        """const log = [], form = $("form"), field = $("x-field");
        customElements.define("x-field", class extends HTMLElement {
          static formAssociated = true;
          internals = this.attachInternals();
          formAssociatedCallback(owner) { log.push(`form ${owner?.id}`); }
          formDisabledCallback(disabled) { log.push(`disabled ${disabled}`); }
          formResetCallback() { log.push("reset"); }
        });
        const { internals } = field;
        internals.setFormValue("v"); internals.setValidity({ tooLong: true }, "Shorter");
          internals.states.add("on");
        const seen = [[...new FormData(form)].join(), form.checkValidity(), internals.validationMessage,
          internals.labels.length, form.elements.n === field, field.matches(":invalid:state(on):enabled")];
        form.reset(); $("fieldset").disabled = true; seen.push(field.matches(":disabled")); field.remove();
        return [seen, log, thrown(() => field.attachInternals())];""",
        "<form id=f><fieldset><label><x-field name=n>",
    ) == [
        ["n,v", False, "Shorter", 1, True, True, True],
        ["form f", "reset", "disabled true", "form undefined", "disabled false"],
        "NotSupportedError",
    ]
