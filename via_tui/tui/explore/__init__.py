"""The Explore view: root groups, keys, the tree and its evidence."""
