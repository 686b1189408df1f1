include: [style-strikes, reading-rank, reading-extra-strike, slip-substance]
