function meta(name: string) {
  const content = document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content ?? '';
  // The development server leaves the template as it is.
  return content.startsWith('{{') ? '' : content;
}

/** What the server wrote into this page. */
export const serverMeta = {
  styleNonce: meta('style-nonce'),
  /** The error of a failed sign-in through a provider, if that led to this page. */
  problem: meta('problem'),
};
