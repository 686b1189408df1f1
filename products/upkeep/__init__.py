"""Preparation and backup."""
