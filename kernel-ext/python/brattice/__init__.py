"""Launches Brattice: its Jupyter kernel, its lessons and its command line."""
