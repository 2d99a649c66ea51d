"""What a problem is. Knows nothing of students."""
