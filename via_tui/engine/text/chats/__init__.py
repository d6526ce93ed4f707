"""The exports and copies of chats: WhatsApp, Zoom, IRC, Discord, Slack, Telegram, Signal and their like."""
