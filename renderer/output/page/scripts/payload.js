// Reads what payload.py wrote.

async function inflate(base64) {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

/** Replaces each `{$: n}` by the stored object, and takes the escape off keys that begin with `$`. */
function resolve(value, store) {
  if (value === null || typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map((item) => resolve(item, store));
  if (Object.hasOwn(value, "$")) return store[value.$];
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key.replace(/^\$/, ""), resolve(item, store)]),
  );
}

export async function readPayload(element) {
  const text = element.textContent;
  const { stored, root } = JSON.parse(element.type === "application/gzip" ? await inflate(text) : text);
  const store = [];
  for (const item of stored) store.push(resolve(item, store));
  return resolve(root, store);
}
