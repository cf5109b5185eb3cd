// Talks to the server.
export const element = (name, properties) => Object.assign(document.createElement(name), properties);

export async function fetched(url, how = {}) {
  const answer = await fetch(url, { headers: { Accept: "text/html" }, ...how });
  if (!answer.ok) throw new Error(answer.statusText);
  return new DOMParser().parseFromString(await answer.text(), "text/html");
}

// Gives the reason if it was not saved.
export async function save(edit) {
  const headers = { "Content-Type": "application/json", "X-Token": document.querySelector("meta[name=token]").content };
  try {
    const answer = await fetch("/review/save", { method: "POST", headers, body: JSON.stringify(edit) });
    return answer.ok ? "" : await answer.text();
  } catch {
    return "Not saved, because the server does not answer.";
  }
}
