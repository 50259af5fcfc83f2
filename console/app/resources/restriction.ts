interface Shared<SharedGroup> {
  public: boolean;
  groups: SharedGroup[];
}

/** Those of a resource's visible groups that keep it to members while it has no grants. */
export function groupsThatRestrict<SharedGroup extends { private: boolean }>(resource: Shared<SharedGroup>) {
  return resource.groups.filter((group) => group.private || !resource.public);
}

export const opensToEverybody = 'Everybody whose roles allow it can then view it, which may include visitors who are not signed in.';
