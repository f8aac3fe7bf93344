ul(class: 'events') {
    events.each { name, event ->
        li {
            span class: 'date', escape(event.date)
            a href: escape(event.url), escape(name)
            span class: 'quiet', escape(event.location)
        }
    }
}
