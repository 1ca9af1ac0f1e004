from browser_tester import Harness

TOOLS = """
const done = (request) => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});
const ended = (tx) => new Promise((resolve) => { tx.oncomplete = tx.onabort = (event) =>
  resolve(event.type); });
const connect = (name, version, upgrade) =>
  done(Object.assign(indexedDB.open(name, version), { onupgradeneeded: (e) => upgrade(e.target.result, e) }));
const walk = (request, visit = (cursor) => cursor.continue()) => new Promise((resolve) => {
  const keys = [];
  request.onsuccess = ({ target: { result } }) => result ? (keys.push(result.primaryKey),
  visit(result)) : resolve(keys);
});
const notes = async (name) => {
  await done(indexedDB.deleteDatabase(name));
  const db = await connect(name, 1, (db) => {
    const store = db.createObjectStore("notes", { keyPath: "id", autoIncrement: true });
    store.createIndex("title", "title", { unique: true });
    store.createIndex("tag", "tags", { multiEntry: true });
    for (const [title, ...tags] of ["cxy", "ay", "bzy"]) store.add({ title, tags });
  });
  return [db, (mode) => db.transaction("notes", mode).objectStore("notes")];
};
"""


def test_records_are_found_by_key_range_index_and_cursor(js):
    assert js(
        TOOLS
        + """
        const [db, store] = await notes("reading");
        return [
          [...db.objectStoreNames], await done(store().get(2)), await done(store().get(9)) ?? "none",
          await done(store().index("title").getAllKeys(IDBKeyRange.lowerBound("a", true))),
          await done(store().index("tag").count("y")),
          await walk(store().index("tag").openCursor(null, "prev")),
          await walk(store().index("tag").openKeyCursor(null, "prevunique")),
          await walk(store().openCursor(), (cursor) => cursor.advance(2)),
          await walk(store("readwrite").openCursor(), (cursor) => {
            cursor.key === 1 ? cursor.delete() : cursor.update({ ...cursor.value, tags: [] });
            cursor.continue();
          }),
          await done(store().index("tag").count()), (await done(store().getAll())).map((note) => note.title),
          [[9, new Date(0)], ["b", "a"], [[1], "z"], [[1, 2], [1, 2]]].map((pair) => indexedDB.cmp(...pair)),
        ];"""
    ) == [
        ["notes"], {"title": "a", "tags": ["y"], "id": 2}, "none", [3, 1], 3, [3, 3, 2, 1, 1], [3, 1,
        1], [1, 3],
        [1, 2, 3], 0, ["a", "b"], [-1, 1, 1, 0],
    ]  # fmt: skip


def test_a_failed_request_takes_back_its_whole_transaction(js):
    assert js(
        TOOLS
        + """
        const [db, store] = await notes("failing"), writing = store("readwrite");
        writing.clear();
        writing.add({ title: "twice" });
        writing.add({ title: "twice" });
        return [
          await ended(writing.transaction), writing.transaction.error.name, await done(store().getAllKeys()),
          await done(store("readwrite").put({ title: "new" })), thrown(() => writing.get(1)),
          thrown(() => store().put({})), thrown(() => store().get({})), thrown(() => db.transaction("other")),
          thrown(() => store("readwrite").put({ f() {} })), thrown(() => db.createObjectStore("late")),
        ];"""
    ) == [
        "abort", "ConstraintError", [1, 2, 3], 4, "TransactionInactiveError", "ReadOnlyError", "DataError",
        "NotFoundError", "DataCloneError", "InvalidStateError",
    ]  # fmt: skip


def test_an_upgrade_waits_for_other_connections_and_indexes_old_records(js):
    assert js(
        TOOLS
        + """
        const [db] = await notes("upgrading"), log = [];
        db.onversionchange = (event) => { log.push(event.newVersion); db.close(); };
        const next = await connect("upgrading", 2, (_, event) => {
          log.push(event.oldVersion);
          event.target.transaction.objectStore("notes").createIndex("size", "tags.length");
        });
        log.push(await done(next.transaction("notes").objectStore("notes").index("size").getAllKeys()));
        return [...log, await connect("upgrading", 1).catch((error) => error.name)];"""
    ) == [2, 1, [2, 1, 3], "VersionError"]


def test_a_database_outlives_a_reload_but_not_its_harness():
    html = f"""<p></p><script>{TOOLS}
      connect("visits", 1, (db) => db.createObjectStore("all", {{ autoIncrement: true }}))
        .then((db) => done(db.transaction("all", "readwrite").objectStore("all").add("visit")))
        .then((key) => {{ document.querySelector("p").textContent = key; }});</script>"""
    for _ in range(2):
        with Harness.from_html(html, url="https://app.local/") as page:
            page.assert_text("p", "1")
            page.evaluate("location.reload()")
            page.assert_text("p", "2")
