"""What every function is made with: the decorator, the kinds of argument, and refusals."""
