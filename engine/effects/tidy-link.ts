/**
 * A link from a feed, read as a browser on a secure page reads it: without the white space around it or the tabs and
 * line breaks in it, with https if it starts with "//", and with any slashes after "http:" or "https:" made two.
 */
export function tidyLink(link: string): string {
  return link
    .trim()
    .replace(/^[\0- ]+|[\t\n\r]/g, "")
    .replace(/^[/\\]{2}/, "https://")
    .replace(/^(https?:)[/\\]*/i, "$1//");
}
