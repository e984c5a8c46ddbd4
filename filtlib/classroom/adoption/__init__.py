"""An instructor's own course: its folder, its lessons, and the file that students get."""
