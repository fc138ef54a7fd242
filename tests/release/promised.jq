# What programs may rely on in `check --json` and `export json`. Of text meant for people only the
# type is kept, and keys that the release did not have are dropped.
def field($key): if has($key) then .[$key] else error("no key \($key)") end;
def values_of($keys): [field($keys[])];
def types_of($keys): [field($keys[]) | type];

def declared: values_of(["name", "note", "line", "column"]);
def fault: values_of(["line", "column"]) + types_of(["file", "message", "details"]);
def faults: [(.holes, .errors) | map(fault)];
def definitions: .file as $own
  | [.definitions[] | select(.file == $own) | declared + [.kind] + types_of(["text"])];
def axiom: values_of(["name", "parameters"]) + types_of(["statement"]);
def theorem: declared + values_of(["parameters", "status", "needs"]) + types_of(["statement"])
  + faults + [.axioms | map(axiom + types_of(["file"])) | sort];
def is_derivation: to_entries | all(.key as $place | .value
  | types_of(["name", "term", "line", "column", "note"]) and all(.premises[]; . < $place)
    and types_of(["rule", "label", "conclusion", "harrop"]) == ["string", "string", "string", "boolean"]);

if has("files") then
  [.ifp, (.files[] | .status, (.theorems | length), .unread, faults, definitions, (.theorems[] | theorem))]
else
  values_of(["ifp", "stage", "title", "note"]) + [
    definitions, (.axioms | map(axiom) | sort), (.examples[] | declared),
    (.programs[] | declared + types_of(["program"])),
    (.theorems[] | theorem + values_of(["harrop", "data"]) + types_of(["type", "program"])
      + [.derivation // [] | length > 0, is_derivation])]
end
