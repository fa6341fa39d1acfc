# In a clone: conda env create --file environment.yml && conda activate brattice && brattice lab
name: brattice
channels:
  - conda-forge
dependencies:
  - openjdk>=17
  - maven
  - fonts-conda-forge
  - python>=3.10
  - jupyterlab>=4.2,<5
  - pip
  - pip:
      - .
