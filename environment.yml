# conda env create -f environment.yml && conda activate filtlib && filtlib lab
name: filtlib
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python>=3.11
  - anywidget>=0.9.13
  - charset-normalizer>=3.3
  - filelock>=3.16
  - ipykernel>=6.29
  - ipython>=8.26
  - ipywidgets>=8.1
  - jinja2>=3.1
  - jupyterlab>=4.2
  - latex2mathml>=3.77
  - markupsafe>=2.1.5
  - matplotlib-base>=3.9
  - mistune>=3.0
  - nbclient>=0.10
  - nbconvert-core>=7.16
  - nbdime>=4.0.1
  - nbformat>=5.10
  - numpy>=2.0
  - openpyxl>=3.1
  - pillow>=10.4
  - pint>=0.25
  - pygments>=2.18
  - scipy>=1.15
  - sympy>=1.14
  - traitlets>=5.14
  # For the tests
  - fluids>=1.3
  - hypothesis>=6.130
  - nbval>=0.11
  - pandas>=2.2
  - pytest>=8.2
  - pytest-xdist>=3.6
  - pip
  - pip:
      - -e .
