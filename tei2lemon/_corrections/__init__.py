"""The editor's corrections of single statements and verdicts on whole kinds, applied to an entry's triples.

``reading`` and ``writing`` handle the file. ``statements`` reads triples in an editor's terms, by the table of
``sorts``; ``finding`` finds and names one, and ``kinds`` says how it was made. ``applying`` runs the four actions,
which write through ``editing``, and ``faults`` says which lines held.
The review gets an entry's statements from ``_explain.explaining``, and the whole dictionary's from ``_explain.census``.
"""
