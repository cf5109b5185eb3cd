// Talks to the server.
export const element = (name, properties) => Object.assign(document.createElement(name), properties);

export async function fetched(url, how = {}) {
  const answer = await fetch(url, { headers: { Accept: "text/html" }, ...how });
  if (!answer.ok) throw new Error(await answer.text());
  return new DOMParser().parseFromString(await answer.text(), "text/html");
}

// Gives the reason if it was not saved.
export async function save(edit) {
  const headers = { "Content-Type": "application/json", "X-Token": document.querySelector("meta[name=token]").content };
  try {
    const answer = await fetch("/review/save", { method: "POST", headers, body: JSON.stringify(edit) });
    // The message is worded for someone who writes the file by hand.
    return answer.ok ? "" : (await answer.text()).replace(/say with 'beside' which (\S+) (is meant|it belongs to)/, "you must choose the $1 that it belongs to");
  } catch {
    return "Not saved, because the server does not answer.";
  }
}
