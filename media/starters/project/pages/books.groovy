layout 'layouts/main.groovy', pageTitle: 'Books', mainContent: contents {
    h1 'Books'
    p class: 'lead', 'For when the guide is not enough.'
    div(class: 'cards') {
        books.each { name, book ->
            article(class: 'book') {
                h2 { a href: escape(book.url), escape(name) }
                p class: 'quiet', escape(book.level)
                p escape(book.summary)
            }
        }
    }
}
