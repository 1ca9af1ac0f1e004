def test_an_attribute_node_follows_its_element_until_it_is_removed(js):
    assert js(
        """const p = $("p"), attr = p.getAttributeNode("TITLE"), seen = [attr === p.attributes.title];
        p.title = "b"; seen.push(attr.value);
        attr.value = "c"; seen.push(p.title);
        p.removeAttribute("title"); p.title = "d";
        return [...seen, attr.value, attr.ownerElement, attr === p.attributes[0]];""",
        "<p title=a>",
    ) == [True, "b", "c", "c", None, False]


def test_setting_a_node_replaces_its_namesake_in_place(js):
    assert js(
        """const p = $("p");
        p.setAttributeNS("urn:x", "old:k", "1"); p.id = "z";
        const attr = document.createAttributeNS("urn:x", "new:k"); attr.value = "2";
        const replaced = p.setAttributeNode(attr);
        return [replaced.localName, replaced.value, p.getAttributeNS("urn:x", "k"), p.attributes[0] === attr,
          thrown(() => document.body.setAttributeNode(attr)), thrown(() => p.removeAttributeNode(replaced)),
          thrown(() => p.attributes.removeNamedItem("none"))];""",
        "<p>",
    ) == ["k", "1", "2", True, "InUseAttributeError", "NotFoundError", "NotFoundError"]


def test_namespaces_are_found_through_ancestors(js):
    assert js(
        """const doc = document.implementation.createDocument("urn:a", "a:root");
        doc.documentElement.setAttributeNS("http://www.w3.org/2000/xmlns/", "xmlns", "urn:d");
        const text = doc.documentElement.appendChild(doc.createCDATASection("x"));
        return [text.lookupNamespaceURI("a"), text.lookupPrefix("urn:a"), text.isDefaultNamespace("urn:d"),
          text.lookupNamespaceURI("b"), doc.constructor.name, doc.contentType];"""
    ) == ["urn:a", "a", True, None, "XMLDocument", "application/xml"]
