/** Downloads a URL or a blob as a file. */
export function download(name: string, content: string | Blob) {
  const href = typeof content === 'string' ? content : URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  if (href !== content) URL.revokeObjectURL(href);
}
