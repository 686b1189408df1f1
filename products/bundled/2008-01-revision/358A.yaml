include: [reading-358A-points]
rules:
  358A01.E: {on_file: false, basis: inferred, source: 10-165}
