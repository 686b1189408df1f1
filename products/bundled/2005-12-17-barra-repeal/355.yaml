chapter: {repealed: true}
