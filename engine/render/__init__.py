"""The outputs. Each renders a Result and works nothing out for itself."""
