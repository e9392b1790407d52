"""Officers who follow the agency's guideline. They play the computer's seats, and give the model answer."""
