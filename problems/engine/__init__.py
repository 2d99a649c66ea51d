"""The mathematics of survival models. It needs numpy and nothing else."""
