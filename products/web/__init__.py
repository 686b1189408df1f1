"""What pages and routes share: errors, limits, downloads and sign-in."""
