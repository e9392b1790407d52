"""Speech in and out. Its libraries are the optional extra `voice`, so each is imported only where it is used."""
