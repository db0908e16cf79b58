# The desktop program's widgets.
