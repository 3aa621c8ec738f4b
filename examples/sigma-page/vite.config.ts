// Inside this repository, the package's name leads to its source.
export default {base: './', resolve: {tsconfigPaths: true}};
