"""What every input makes and every model is given."""
