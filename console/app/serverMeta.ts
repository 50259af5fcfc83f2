function meta(name: string) {
  const content = document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content ?? '';
  // The development server leaves the template as it is.
  return content.startsWith('{{') ? '' : content;
}

/** What the server wrote into this page. */
export const served = {
  styleNonce: meta('style-nonce'),
  /** Why a trip to a provider failed, if that is how the browser got here. */
  problem: meta('problem'),
};
