"""What is printed or exported: rule books, comparisons, PDF and CSV."""
