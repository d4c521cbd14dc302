"""Tells what each column of a layer or a list holds, by its values, with its name as a hint."""
