// The site's database. Each block becomes a variable of the templates.

menu {
    group('Main') {
        item 'Learn', 'learn.html'
        item 'Download', 'download.html'
        item 'Books', 'books.html'
        item 'Events', 'events.html'
    }
    group('Elsewhere') {
        item 'Source', 'https://example.org/lantern'
        item 'Issues', 'https://example.org/lantern/issues'
    }
}

features {
    feature('Quick') {
        icon 'icons/bolt.svg'
        summary 'It starts at once, and stays out of your way.'
    }
    feature('Small') {
        icon 'icons/box.svg'
        summary 'One file, with nothing else to install.'
    }
    feature('Open') {
        icon 'icons/code.svg'
        summary 'Read the source, and make it your own.'
    }
}

downloads {
    distribution('Lantern 2') {
        description {
            yield 'The current series. Start with '
            a href: 'learn.html', 'the guide'
            yield '.'
        }
        version('2.1.0') {
            stable true
            url 'https://example.org/lantern-2.1.0.zip'
        }
        version('2.2.0-beta') {
            stable false
            url 'https://example.org/lantern-2.2.0-beta.zip'
        }
    }
    distribution('Lantern 1') {
        description { yield 'It gets only fixes.' }
        version('1.9.4') {
            stable true
            url 'https://example.org/lantern-1.9.4.zip'
        }
    }
}

books {
    book('Lantern in a Day') {
        level 'For beginners'
        summary 'From the first run to your own plug-in.'
        url 'https://example.org/books/in-a-day'
    }
    book('Tips & Recipes') {
        level 'For everyday use'
        summary 'Short answers to common questions.'
        url 'https://example.org/books/recipes'
    }
}

events {
    event('Community call') {
        date '12 March'
        location 'Online'
        url 'https://example.org/events/call'
    }
    event('Summer workshop') {
        date '3 July'
        location 'Lisbon'
        url 'https://example.org/events/workshop'
    }
}
