<p id="next">The next page</p>
