"""Getting civic numbers and road signs posted: instructions, orders, and how far each has got."""
