"""How far a theme's passages agree with people's answers, and how far the people agree with each other."""
