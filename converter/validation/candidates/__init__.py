"""The other analyses that a reviewer is offered for a suspect word."""
