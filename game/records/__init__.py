"""What is kept between sittings: settings, trainees and their attempts."""
