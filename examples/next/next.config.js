export default {
  cacheComponents: true,
  // The library's own lockfile lies above this folder, and would otherwise be taken for the project's root.
  turbopack: { root: import.meta.dirname },
};
