"""The site: settings, addresses, the server and one small Django app per job."""
